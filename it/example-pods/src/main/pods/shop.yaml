apiVersion: v1
kind: Pod
metadata:
  name: shop
  namespace: shop
  labels: {example.org/owner: web}
spec:
  containers:
    - name: shop
      image: registry.example.org/shop:12
      ports: [{containerPort: 8080}]
      securityContext:
        capabilities: {add: [NET_BIND_SERVICE]}
---
apiVersion: v1
kind: Service
metadata: {name: shop, namespace: shop}
spec:
  ports: [{port: 80, targetPort: 8080}]
