services:
  outlay:
    build:
      context: .
      dockerfile: Containerfile
    init: true
    restart: unless-stopped
    stop_grace_period: 40s
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: postgresql://outlay:${DATABASE_PASSWORD:?Put it in .env}@database/outlay
      OUTLAY_SECRET_KEY: ${OUTLAY_SECRET_KEY:?Put it in .env}
    volumes:
      - backups:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: docker.io/library/postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: outlay
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Put it in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=outlay]
      interval: 5s
      retries: 12

volumes:
  backups:
  database:
